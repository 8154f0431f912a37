# A change of focus asks for a frame, which hides a wallpaper that has lost its target.
android: 15
shell: false
apps:
  old: {targetSdk: 25}
steps:
  - addActivityToken: {name: A1, app: old}
  - setAppVisibility: {name: A1, visible: true}
  - addWindow: {name: main, app: old, type: BASE_APPLICATION, token: A1}
  - addActivityToken: {name: A2, app: old}
  - addToken: {name: paper, type: WALLPAPER}
  - addWindow: {name: wallpaper, app: old, type: WALLPAPER, token: paper, flags: [NOT_FOCUSABLE]}
  - relayout: {name: wallpaper, visibility: visible}
  - finishDrawing: wallpaper
  - addWindow: {name: toast, app: old, type: TOAST, flags: [NOT_FOCUSABLE, SHOW_WALLPAPER]}
  - relayout: {name: toast, visibility: visible}
  - finishDrawing: toast
  - setFocusedApp: A2
  - wait: 6s
  - setFocusedApp: A1
  - wait: 50ms
