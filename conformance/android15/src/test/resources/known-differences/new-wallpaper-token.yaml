# On Android a new wallpaper token asks for a placement, which shows a window that was waiting for one.
android: 15
shell: false
apps:
  old: {targetSdk: 25}
  oldOverlay: {targetSdk: 25, overlay: true}
steps:
  - addActivityToken: {name: A2, app: old}
  - addWindow: {name: w2, app: oldOverlay, type: APPLICATION, token: A2}
  - relayout: {name: w2, visibility: visible}
  - finishDrawing: w2
  - relayout: {name: w2, visibility: gone}
  - setAppVisibility: {name: A2, visible: true}
  - relayout: {name: w2, visibility: visible}
  - addToken: {name: T2, type: WALLPAPER}
  - wait: 50ms
