# A posted placement still sees an animation that has no length.
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 28}
steps:
  - addActivityToken: {name: A11, app: new}
  - setAppVisibility: {name: A11, visible: true}
  - addWindow: {name: w2, app: old, type: APPLICATION_STARTING, token: A11}
  - relayout: {name: w2, visibility: visible}
  - finishDrawing: w2
  - wait: 50ms
  - relayout: {name: w2, visibility: gone}
  - addWindow: {name: w4, app: old, type: APPLICATION_MEDIA_OVERLAY, token: w2}
  - relayout: {name: w4, visibility: visible}
  - finishDrawing: w4
  - wait: 50ms
