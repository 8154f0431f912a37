# The keyboard loses its target and no layout follows, so a window whose token is then removed keeps its frame.
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 28}
  newOverlay: {targetSdk: 28, overlay: true}
steps:
  - addToken: {name: T1, type: INPUT_METHOD}
  - addWindow: {name: w3, app: android, type: INPUT_METHOD, token: T1}
  - relayout: {name: w3, visibility: visible}
  - addActivityToken: {name: A1, app: newOverlay}
  - setAppVisibility: {name: A1, visible: true}
  - addToken: {name: T2, type: ACCESSIBILITY_OVERLAY}
  - addWindow: {name: w4, app: old, type: ACCESSIBILITY_OVERLAY, token: T2, flags: [FORCE_NOT_FULLSCREEN, KEEP_SCREEN_ON, LAYOUT_NO_LIMITS, NOT_FOCUSABLE, NOT_TOUCHABLE]}
  - relayout: {name: w4, visibility: visible}
  - finishDrawing: w4
  - addToken: {name: T4, type: TOAST}
  - addWindow: {name: w10, app: newOverlay, type: TOAST, token: T4, flags: [LAYOUT_INSET_DECOR, LAYOUT_IN_SCREEN, LAYOUT_NO_LIMITS, NOT_FOCUSABLE, WATCH_OUTSIDE_TOUCH]}
  - addWindow: {name: w13, app: new, type: APPLICATION, token: A1}
  - relayout: {name: w13, visibility: visible}
  - setAppVisibility: {name: A1, visible: false}
  - wait: 50ms
  - removeToken: T2
  - relayout: {name: w10, visibility: visible}
