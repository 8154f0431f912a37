# On Android a sub-window is shown once its token on another display has a visible window.
android: 15
shell: false
steps:
  - addDisplay: {id: 1, private: false}
  - wait: 50ms
  - addDisplay: {id: 2, private: false}
  - wait: 50ms
  - addToken: {name: T1, type: QS_DIALOG, display: 1}
  - addWindow: {name: w9, app: android, type: QS_DIALOG, token: T1, display: 2}
  - relayout: {name: w9, visibility: visible}
  - finishDrawing: w9
  - removeToken: T1
  - addToken: {name: T1, type: VOICE_INTERACTION, display: 2}
  - addWindow: {name: w12, app: android, type: APPLICATION_ABOVE_SUB_PANEL, token: w9, display: 2}
  - relayout: {name: w12, visibility: visible}
  - finishDrawing: w12
  - addWindow: {name: w14, app: android, type: VOICE_INTERACTION, token: T1, display: 2}
  - relayout: {name: w14, visibility: visible}
