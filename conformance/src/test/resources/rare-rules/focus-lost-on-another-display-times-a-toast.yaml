# An app's toast gets its timer when the app loses the focus on another display.
shell: false
apps:
  old: {targetSdk: 25}
steps:
  - addDisplay: {id: 1}
  - wait: 50ms
  - addWindow: {name: focused, app: old, type: TOAST, display: 1}
  - addWindow: {name: kept, app: old, type: TOAST, flags: [NOT_FOCUSABLE]}
  - wait: 8s
  - addWindow: {name: next, app: old, type: TOAST}
