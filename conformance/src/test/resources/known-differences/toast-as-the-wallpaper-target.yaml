# With a second display, a toast whose token was removed becomes the wallpaper target on Android only.
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 28}
steps:
  - addDisplay: {id: 1}
  - wait: 50ms
  - addActivityToken: {name: A31, app: new}
  - setAppVisibility: {name: A31, visible: true}
  - addWindow: {name: w4, app: old, type: APPLICATION_STARTING, token: A31}
  - addToken: {name: T1, type: TOAST}
  - addWindow: {name: w2, app: old, type: TOAST, token: T1, flags: [FULLSCREEN, LAYOUT_IN_SCREEN, NOT_FOCUSABLE, NOT_TOUCHABLE, SHOW_WALLPAPER]}
  - removeToken: T1
  - addWindow: {name: w7, app: old, type: TOAST}
  - relayout: {name: w2, visibility: visible}
  - wait: 6s
  - finishDrawing: w2
  - wait: 50ms
