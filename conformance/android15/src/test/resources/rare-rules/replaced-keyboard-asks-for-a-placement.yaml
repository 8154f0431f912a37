# A keyboard that another replaces loses its leash, and the end of that animation asks for a placement.
android: 15
shell: false
apps:
  new: {targetSdk: 35}
  oldOverlay: {targetSdk: 25, overlay: true}
  newOverlay: {targetSdk: 35, overlay: true}
steps:
  - addToken: {name: T1, type: INPUT_METHOD}
  - addActivityToken: {name: A2, app: new}
  - addWindow: {name: w7, app: oldOverlay, type: BASE_APPLICATION, token: A2}
  - relayout: {name: w7, visibility: visible}
  - finishDrawing: w7
  - addWindow: {name: w8, app: newOverlay, type: INPUT_METHOD, token: T1}
  - relayout: {name: w7, visibility: invisible}
  - setAppVisibility: {name: A2, visible: true}
  - relayout: {name: w7, visibility: visible}
  - addWindow: {name: w13, app: android, type: INPUT_METHOD, token: T1}
  - wait: 50ms
