# A starting window whose request has moved to another activity leaves with no animation.
android: 15
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 35}
steps:
  - addActivityToken: {name: A11, app: new}
  - addActivityToken: {name: A21, app: new, taskOf: A11}
  - addWindow: {name: w5, app: new, type: APPLICATION, token: A21}
  - requestStartingWindow: A21
  - addWindow: {name: w3, app: old, type: APPLICATION_STARTING, token: A21}
  - relayout: {name: w3, visibility: visible}
  - finishDrawing: w3
  - setAppVisibility: {name: A11, visible: true}
  - setAppVisibility: {name: A21, visible: true}
  - wait: 50ms
  - removeWindow: w3
