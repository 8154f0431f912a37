# For one placement Android keeps a removed window as the IME target, and so passes over the keyboard.
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 28}
steps:
  - addToken: {name: T1, type: INPUT_METHOD}
  - addWindow: {name: w1, app: new, type: INPUT_METHOD, token: T1, flags: [SHOW_WALLPAPER]}
  - addActivityToken: {name: A31, app: new}
  - addWindow: {name: w5, app: old, type: APPLICATION_STARTING, token: A31, flags: [ALT_FOCUSABLE_IM, FULLSCREEN, SHOW_WALLPAPER]}
  - relayout: {name: w5, visibility: visible}
  - finishDrawing: w5
  - addWindow: {name: w3, app: old, type: BASE_APPLICATION, token: A31, flags: [ALT_FOCUSABLE_IM, NOT_TOUCHABLE]}
  - relayout: {name: w3, visibility: visible}
  - relayout: {name: w5, visibility: gone}
  - finishDrawing: w3
  - setAppVisibility: {name: A31, visible: true}
  - relayout: {name: w1, visibility: visible}
  - finishDrawing: w1
  - relayout: {name: w5, visibility: visible}
  - removeWindow: w5
  - wait: 50ms
