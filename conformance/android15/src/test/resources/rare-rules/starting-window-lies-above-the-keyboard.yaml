# A starting window's surface lies above the keyboard's, even as the IME target.
android: 15
shell: false
apps:
  new: {targetSdk: 35}
  oldOverlay: {targetSdk: 25, overlay: true}
steps:
  - addToken: {name: T1, type: INPUT_METHOD}
  - addWindow: {name: w3, app: android, type: INPUT_METHOD, token: T1}
  - relayout: {name: w3, visibility: visible}
  - finishDrawing: w3
  - addWindow: {name: w4, app: new, type: INPUT_METHOD, token: T1}
  - addActivityToken: {name: A2, app: oldOverlay}
  - setAppVisibility: {name: A2, visible: true}
  - requestStartingWindow: A2
  - addWindow: {name: w6, app: new, type: APPLICATION_STARTING, token: A2}
  - relayout: {name: w6, visibility: visible}
  - finishDrawing: w6
  - wait: 50ms
