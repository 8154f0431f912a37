# The removal of a token runs no placement if only a sub-window of it is visible.
android: 15
shell: false
steps:
  - addToken: {name: T1, type: TOAST}
  - addWindow: {name: toast, app: android, type: TOAST, token: T1}
  - relayout: {name: toast, visibility: visible}
  - finishDrawing: toast
  - addWindow: {name: panel, app: android, type: APPLICATION_PANEL, token: toast}
  - relayout: {name: panel, visibility: visible}
  - wait: 6s
  - finishDrawing: panel
  - removeToken: T1
