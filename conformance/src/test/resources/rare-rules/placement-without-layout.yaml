# The keyboard loses its target and no layout follows, so a window whose token is then removed keeps its frame.
shell: false
apps:
  new: {targetSdk: 28}
steps:
  - addToken: {name: T1, type: INPUT_METHOD}
  - addWindow: {name: keyboard, app: android, type: INPUT_METHOD, token: T1}
  - relayout: {name: keyboard, visibility: visible}
  - addActivityToken: {name: A1, app: new}
  - setAppVisibility: {name: A1, visible: true}
  - addToken: {name: T2, type: ACCESSIBILITY_OVERLAY}
  - addWindow: {name: overlay, app: new, type: ACCESSIBILITY_OVERLAY, token: T2, flags: [LAYOUT_NO_LIMITS, NOT_FOCUSABLE]}
  - relayout: {name: overlay, visibility: visible}
  - finishDrawing: overlay
  - addWindow: {name: other, app: android, type: TOAST, flags: [NOT_FOCUSABLE]}
  - addWindow: {name: main, app: new, type: APPLICATION, token: A1}
  - relayout: {name: main, visibility: visible}
  - setAppVisibility: {name: A1, visible: false}
  - wait: 50ms
  - removeToken: T2
  - relayout: {name: other, visibility: visible}
