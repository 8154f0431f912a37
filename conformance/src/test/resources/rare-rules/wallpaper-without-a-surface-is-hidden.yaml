# Hiding a wallpaper that never had a surface makes WMS look for the target again.
shell: false
apps:
  old: {targetSdk: 25}
steps:
  - addWindow: {name: w3, app: old, type: TOAST, flags: [NOT_TOUCHABLE, SHOW_WALLPAPER]}
  - relayout: {name: w3, visibility: visible}
  - finishDrawing: w3
  - addToken: {name: T2, type: WALLPAPER}
  - addWindow: {name: w4, app: old, type: WALLPAPER, token: T2}
  - wait: 6s
