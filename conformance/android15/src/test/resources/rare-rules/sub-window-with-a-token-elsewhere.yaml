# A sub-window whose token is an empty one on another display is not shown.
android: 15
shell: false
apps:
  old: {targetSdk: 25}
steps:
  - addDisplay: {id: 2, private: false}
  - wait: 50ms
  - addToken: {name: T1, type: QS_DIALOG}
  - addToken: {name: T1, type: TOAST, display: 2}
  - addWindow: {name: w4, app: old, type: TOAST, token: T1, display: 2}
  - relayout: {name: w4, visibility: visible}
  - finishDrawing: w4
  - addWindow: {name: w10, app: android, type: APPLICATION_ABOVE_SUB_PANEL, token: w4, display: 2}
  - relayout: {name: w10, visibility: visible}
  - finishDrawing: w10
  - wait: 50ms
