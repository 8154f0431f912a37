# Hiding the wallpaper's token in a frame asks for no other frame, so its surface stays.
android: 15
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 35}
steps:
  - addToken: {name: T1, type: TOAST}
  - addWindow: {name: w1, app: new, type: TOAST, token: T1}
  - wait: 50ms
  - relayout: {name: w1, visibility: visible}
  - addWindow: {name: w4, app: old, type: APPLICATION_MEDIA, token: w1, flags: [FULLSCREEN, NOT_FOCUSABLE, SHOW_WALLPAPER]}
  - finishDrawing: w1
  - addToken: {name: T3, type: WALLPAPER}
  - addWindow: {name: w3, app: old, type: WALLPAPER, token: T3}
  - relayout: {name: w3, visibility: visible}
  - finishDrawing: w3
  - relayout: {name: w4, visibility: visible}
  - finishDrawing: w4
  - relayout: {name: w4, visibility: visible}
  - relayout: {name: w1, visibility: gone}
  - wait: 50ms
