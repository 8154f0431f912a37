# Toasts on two second displays time out, and the model leaves the focus on one of them.
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 28}
steps:
  - addDisplay: {id: 1}
  - wait: 50ms
  - addDisplay: {id: 2}
  - wait: 50ms
  - addActivityToken: {name: A21, app: new}
  - addWindow: {name: w4, app: new, type: APPLICATION_STARTING, token: A21}
  - addWindow: {name: w3, app: old, type: TOAST, display: 1}
  - addWindow: {name: w5, app: old, type: TOAST, display: 2}
  - relayout: {name: w5, visibility: invisible}
  - removeWindow: w4
  - wait: 6s
