# A starting window that a relayout hides leaves on a leash with the lowest layer.
android: 15
shell: false
apps:
  oldOverlay: {targetSdk: 25, overlay: true}
  newOverlay: {targetSdk: 35, overlay: true}
steps:
  - addActivityToken: {name: A1, app: oldOverlay}
  - setAppVisibility: {name: A1, visible: true}
  - requestStartingWindow: A1
  - addWindow: {name: w1, app: android, type: APPLICATION_STARTING, token: A1}
  - relayout: {name: w1, visibility: visible}
  - finishDrawing: w1
  - addWindow: {name: w2, app: android, type: APPLICATION_ABOVE_SUB_PANEL, token: w1}
  - relayout: {name: w2, visibility: visible}
  - finishDrawing: w2
  - wait: 50ms
  - requestStartingWindow: A1
  - addWindow: {name: w6, app: newOverlay, type: APPLICATION_STARTING, token: A1}
  - relayout: {name: w6, visibility: visible}
  - finishDrawing: w6
  - wait: 50ms
  - relayout: {name: w6, visibility: invisible}
