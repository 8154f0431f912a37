# A posted placement comes before the frame that shows the first keyboard and its sub-window.
android: 15
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 35}
steps:
  - addToken: {name: T1, type: INPUT_METHOD}
  - addToken: {name: T2, type: INPUT_METHOD}
  - addWindow: {name: w1, app: new, type: INPUT_METHOD, token: T1}
  - relayout: {name: w1, visibility: visible}
  - finishDrawing: w1
  - addWindow: {name: w3, app: old, type: APPLICATION_ATTACHED_DIALOG, token: w1, flags: [SHOW_WALLPAPER]}
  - relayout: {name: w3, visibility: visible}
  - finishDrawing: w3
  - addWindow: {name: w2, app: old, type: INPUT_METHOD, token: T2}
  - wait: 50ms
