# A toast that times out on a display beneath the focus does not make WMS update the focus.
shell: false
apps:
  new: {targetSdk: 28}
steps:
  - addDisplay: {id: 1}
  - wait: 50ms
  - addDisplay: {id: 2}
  - wait: 50ms
  - addWindow: {name: w1, app: android, type: SYSTEM_ERROR, display: 2}
  - addToken: {name: T3, type: TOAST, display: 1}
  - addWindow: {name: w4, app: new, type: TOAST, token: T3, display: 1}
  - relayout: {name: w1, visibility: invisible}
  - wait: 6s
