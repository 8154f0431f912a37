# An activity forgets a removed starting window whose request has moved on.
android: 15
shell: false
apps:
  new: {targetSdk: 35}
steps:
  - addActivityToken: {name: A31, app: new}
  - addActivityToken: {name: A22, app: new, taskOf: A31}
  - requestStartingWindow: A22
  - addWindow: {name: w2, app: new, type: APPLICATION_STARTING, token: A22}
  - setAppVisibility: {name: A31, visible: true}
  - removeWindow: w2
  - requestStartingWindow: A22
  - addWindow: {name: w2, app: new, type: APPLICATION_STARTING, token: A22}
