# A wallpaper's token still counts in the placement that its removal runs.
shell: false
apps:
  old: {targetSdk: 25}
steps:
  - addWindow: {name: w2, app: old, type: TOAST, flags: [FULLSCREEN, LAYOUT_IN_SCREEN, NOT_FOCUSABLE, SHOW_WALLPAPER]}
  - addToken: {name: T1, type: WALLPAPER}
  - relayout: {name: w2, visibility: visible}
  - finishDrawing: w2
  - addWindow: {name: w1, app: old, type: WALLPAPER, token: T1, flags: [SHOW_WALLPAPER]}
  - relayout: {name: w1, visibility: visible}
  - finishDrawing: w1
  - removeToken: T1
