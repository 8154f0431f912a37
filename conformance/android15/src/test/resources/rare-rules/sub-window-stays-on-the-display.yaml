# A sub-window is kept inside the turned display, although its parent has no limits.
android: 15
shell: false
steps:
  - rotate
  - wait: 1s
  - addWindow: {name: parent, app: android, type: PHONE, flags: [LAYOUT_NO_LIMITS]}
  - relayout: {name: parent, visibility: visible}
  - finishDrawing: parent
  - addWindow: {name: panel, app: android, type: APPLICATION_PANEL, token: parent, y: -41}
  - relayout: {name: panel, visibility: visible}
  - finishDrawing: panel
  - wait: 50ms
  - relayout: {name: panel, visibility: visible}
