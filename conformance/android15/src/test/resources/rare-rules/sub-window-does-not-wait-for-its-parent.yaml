# A sub-window that is hidden does not stay for its parent's animation.
android: 15
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 35}
steps:
  - addActivityToken: {name: A11, app: new}
  - requestStartingWindow: A11
  - addWindow: {name: w2, app: old, type: APPLICATION_STARTING, token: A11}
  - addWindow: {name: w3, app: old, type: APPLICATION_SUB_PANEL, token: w2, flags: [ALT_FOCUSABLE_IM, NOT_TOUCHABLE, SHOW_WALLPAPER]}
  - relayout: {name: w3, visibility: visible}
  - finishDrawing: w3
  - relayout: {name: w2, visibility: visible}
  - finishDrawing: w2
  - setAppVisibility: {name: A11, visible: true}
  - relayout: {name: w2, visibility: invisible}
  - relayout: {name: w3, visibility: invisible}
  - wait: 50ms
