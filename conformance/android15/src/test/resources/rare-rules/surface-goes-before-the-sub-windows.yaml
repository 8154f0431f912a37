# A removed window loses its surface before its sub-windows are removed.
android: 15
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 35}
steps:
  - addToken: {name: T2, type: WALLPAPER}
  - addWindow: {name: w3, app: old, type: WALLPAPER, token: T2}
  - addToken: {name: T1, type: VOICE_INTERACTION}
  - addWindow: {name: w1, app: new, type: VOICE_INTERACTION, token: T1, flags: [ALT_FOCUSABLE_IM, SHOW_WALLPAPER]}
  - addWindow: {name: w2, app: old, type: APPLICATION_SUB_PANEL, token: w1}
  - relayout: {name: w1, visibility: visible}
  - finishDrawing: w1
  - relayout: {name: w3, visibility: visible}
  - finishDrawing: w3
  - removeWindow: w1
