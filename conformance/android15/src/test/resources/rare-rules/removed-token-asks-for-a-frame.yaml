# The removal of a token asks for a frame, which hides a wallpaper that has lost its target.
android: 15
shell: false
apps:
  old: {targetSdk: 25}
steps:
  - addToken: {name: T1, type: TOAST}
  - addToken: {name: T2, type: WALLPAPER}
  - addWindow: {name: w3, app: old, type: WALLPAPER, token: T2, flags: [NOT_FOCUSABLE]}
  - relayout: {name: w3, visibility: visible}
  - addWindow: {name: w2, app: old, type: TOAST, flags: [NOT_FOCUSABLE, SHOW_WALLPAPER]}
  - relayout: {name: w2, visibility: visible}
  - finishDrawing: w2
  - finishDrawing: w3
  - wait: 6s
  - removeToken: T1
  - wait: 50ms
