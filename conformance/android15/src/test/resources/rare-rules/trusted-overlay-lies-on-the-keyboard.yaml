# A trusted window with ALT_FOCUSABLE_IM is layered in the keyboard's container.
android: 15
shell: false
apps:
  new: {targetSdk: 35}
steps:
  - addToken: {name: T1, type: INPUT_METHOD}
  - addWindow: {name: w4, app: android, type: INPUT_METHOD, token: T1, flags: [ALT_FOCUSABLE_IM, LAYOUT_IN_OVERSCAN, LAYOUT_IN_SCREEN]}
  - relayout: {name: w4, visibility: visible}
  - finishDrawing: w4
  - addToken: {name: T2, type: WALLPAPER}
  - addWindow: {name: w7, app: new, type: WALLPAPER, token: T2}
  - addWindow: {name: w10, app: android, type: INPUT_METHOD, token: T1}
  - relayout: {name: w10, visibility: visible}
  - finishDrawing: w10
  - wait: 50ms
