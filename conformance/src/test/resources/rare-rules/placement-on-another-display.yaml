# A placement that one display asks for runs on all.
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 28}
steps:
  - addDisplay: {id: 2}
  - wait: 50ms
  - addActivityToken: {name: A11, app: new}
  - setAppVisibility: {name: A11, visible: true}
  - addWindow: {name: w5, app: old, type: APPLICATION, token: A11}
  - relayout: {name: w5, visibility: visible}
  - finishDrawing: w5
  - addWindow: {name: w2, app: old, type: TOAST, display: 2}
  - relayout: {name: w5, visibility: gone}
  - relayout: {name: w5, visibility: visible}
  - removeWindow: w2
