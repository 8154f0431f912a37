# A new IME target alone lays nothing out, so a window that is then gone keeps its old frame.
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 28}
steps:
  - addActivityToken: {name: A12, app: new}
  - setAppVisibility: {name: A12, visible: true}
  - addWindow: {name: w6, app: old, type: APPLICATION_STARTING, token: A12}
  - relayout: {name: w6, visibility: visible}
  - finishDrawing: w6
  - addToken: {name: T3, type: INPUT_METHOD}
  - addWindow: {name: w5, app: old, type: INPUT_METHOD, token: T3}
  - relayout: {name: w5, visibility: visible}
  - addWindow: {name: w1, app: old, type: BASE_APPLICATION, token: A12}
  - removeWindow: w1
  - addWindow: {name: w1, app: old, type: BASE_APPLICATION, token: A12, flags: [ALT_FOCUSABLE_IM, FULLSCREEN, NOT_FOCUSABLE, SHOW_WALLPAPER]}
  - wait: 50ms
  - relayout: {name: w6, visibility: gone}
