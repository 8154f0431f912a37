# On Android the timer of a removed toast still runs a placement, whose frame hides the wallpaper.
android: 15
shell: false
apps:
  new: {targetSdk: 35}
steps:
  - addToken: {name: T1, type: WALLPAPER}
  - addWindow: {name: w1, app: new, type: WALLPAPER, token: T1}
  - addToken: {name: T3, type: TOAST}
  - addWindow: {name: w7, app: new, type: TOAST, token: T3, flags: [SHOW_WALLPAPER]}
  - wait: 50ms
  - addToken: {name: T2, type: TOAST}
  - addWindow: {name: w4, app: new, type: TOAST, token: T2}
  - relayout: {name: w1, visibility: visible}
  - finishDrawing: w1
  - removeWindow: w4
  - relayout: {name: w7, visibility: visible}
  - finishDrawing: w7
  - wait: 6s
