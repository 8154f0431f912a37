# On Android a starting window that has drawn again after its activity came back leaves with no animation.
android: 15
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 35}
steps:
  - addActivityToken: {name: A12, app: new}
  - requestStartingWindow: A12
  - addWindow: {name: w3, app: old, type: APPLICATION_STARTING, token: A12}
  - relayout: {name: w3, visibility: visible}
  - finishDrawing: w3
  - setAppVisibility: {name: A12, visible: true}
  - setAppVisibility: {name: A12, visible: false}
  - setAppVisibility: {name: A12, visible: true}
  - relayout: {name: w3, visibility: gone}
  - finishDrawing: w3
  - relayout: {name: w3, visibility: visible}
  - relayout: {name: w3, visibility: gone}
