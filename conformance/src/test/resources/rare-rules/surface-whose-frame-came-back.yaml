# A frame that shrank and grew again does not resize its surface.
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 28}
steps:
  - addActivityToken: {name: A11, app: new}
  - setAppVisibility: {name: A11, visible: true}
  - addWindow: {name: w1, app: old, type: BASE_APPLICATION, token: A11}
  - relayout: {name: w1, visibility: visible}
  - addToken: {name: T2, type: INPUT_METHOD}
  - addWindow: {name: w2, app: new, type: INPUT_METHOD, token: T2, flags: [FULLSCREEN, LAYOUT_IN_SCREEN, SHOW_WALLPAPER]}
  - addActivityToken: {name: A51, app: new}
  - setAppVisibility: {name: A51, visible: true}
  - addWindow: {name: w7, app: old, type: BASE_APPLICATION, token: A51, flags: [ALT_FOCUSABLE_IM, FULLSCREEN, LAYOUT_IN_SCREEN, NOT_TOUCHABLE, SHOW_WALLPAPER]}
  - relayout: {name: w7, visibility: visible}
  - finishDrawing: w7
  - relayout: {name: w2, visibility: visible}
  - finishDrawing: w2
  - wait: 50ms
  - removeToken: T2
  - addToken: {name: T3, type: VOICE_INTERACTION}
  - addWindow: {name: w3, app: old, type: VOICE_INTERACTION, token: T3}
  - relayout: {name: w1, visibility: invisible}
  - wait: 50ms
