# A window's first end of an animation asks for a placement, which finds the wallpaper before a frame hides it.
android: 15
shell: false
apps:
  new: {targetSdk: 35}
steps:
  - addToken: {name: T2, type: WALLPAPER}
  - addActivityToken: {name: A1, app: new}
  - setAppVisibility: {name: A1, visible: true}
  - addWindow: {name: w1, app: new, type: BASE_APPLICATION, token: A1, flags: [SHOW_WALLPAPER]}
  - relayout: {name: w1, visibility: visible}
  - addWindow: {name: w3, app: new, type: WALLPAPER, token: T2, flags: [SHOW_WALLPAPER]}
  - relayout: {name: w3, visibility: visible}
  - finishDrawing: w1
  - finishDrawing: w3
  - wait: 50ms
  - setAppVisibility: {name: A1, visible: false}
  - wait: 50ms
