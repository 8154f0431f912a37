# Android lays out again when the status bar's background changes with the topmost full-screen window. The model does not.
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 28}
steps:
  - addActivityToken: {name: A51, app: new}
  - addWindow: {name: w5, app: new, type: APPLICATION_STARTING, token: A51}
  - relayout: {name: w5, visibility: visible}
  - addToken: {name: T2, type: WALLPAPER}
  - addWindow: {name: w2, app: old, type: WALLPAPER, token: T2}
  - finishDrawing: w5
  - setAppVisibility: {name: A51, visible: true}
  - relayout: {name: w2, visibility: visible}
  - finishDrawing: w2
  - addToken: {name: T3, type: INPUT_METHOD}
  - addWindow: {name: w3, app: old, type: INPUT_METHOD, token: T3, flags: [FULLSCREEN, SHOW_WALLPAPER]}
  - relayout: {name: w3, visibility: visible}
  - finishDrawing: w3
  - wait: 50ms
  - setAppVisibility: {name: A51, visible: false}
  - wait: 50ms
  - setAppVisibility: {name: A51, visible: true}
  - wait: 50ms
