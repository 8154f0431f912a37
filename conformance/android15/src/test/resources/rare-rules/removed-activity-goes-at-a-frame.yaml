# An activity that was kept for an animation goes at a frame, not in a placement.
android: 15
shell: false
apps:
  new: {targetSdk: 35}
steps:
  - addActivityToken: {name: A11, app: new}
  - setAppVisibility: {name: A11, visible: true}
  - requestStartingWindow: A11
  - addWindow: {name: w1, app: new, type: APPLICATION_STARTING, token: A11}
  - relayout: {name: w1, visibility: visible}
  - finishDrawing: w1
  - wait: 50ms
  - relayout: {name: w1, visibility: invisible}
  - removeToken: A11
  - relayout: {name: w1, visibility: visible}
  - relayout: {name: w1, visibility: visible}
