# A window that was removed goes at the next frame, even if a relayout has ended its exit.
android: 15
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 35}
steps:
  - addActivityToken: {name: A11, app: new}
  - requestStartingWindow: A11
  - addWindow: {name: w6, app: old, type: APPLICATION_STARTING, token: A11}
  - relayout: {name: w6, visibility: visible}
  - finishDrawing: w6
  - setAppVisibility: {name: A11, visible: true}
  - wait: 50ms
  - addWindow: {name: w1, app: new, type: BASE_APPLICATION, token: A11}
  - removeWindow: w6
  - relayout: {name: w6, visibility: visible}
  - wait: 50ms
