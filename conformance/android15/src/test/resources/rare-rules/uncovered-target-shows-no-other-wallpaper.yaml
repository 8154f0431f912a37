# Uncovering the wallpaper target does not make WMS choose among the wallpapers again.
android: 15
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 35}
steps:
  - addActivityToken: {name: A31, app: new}
  - setAppVisibility: {name: A31, visible: true}
  - requestStartingWindow: A31
  - addWindow: {name: w3, app: new, type: APPLICATION_STARTING, token: A31, flags: [NOT_FOCUSABLE, SHOW_WALLPAPER]}
  - relayout: {name: w3, visibility: visible}
  - finishDrawing: w3
  - addToken: {name: T5, type: WALLPAPER}
  - addWindow: {name: w5, app: new, type: WALLPAPER, token: T5}
  - addToken: {name: T2, type: VOICE_INTERACTION}
  - addWindow: {name: w2, app: old, type: VOICE_INTERACTION, token: T2}
  - relayout: {name: w2, visibility: visible}
  - addToken: {name: T1, type: WALLPAPER}
  - addWindow: {name: w1, app: old, type: WALLPAPER, token: T1}
  - relayout: {name: w1, visibility: visible}
  - finishDrawing: w2
  - wait: 50ms
  - removeToken: T1
  - relayout: {name: w2, visibility: invisible}
  - relayout: {name: w5, visibility: visible}
  - finishDrawing: w5
  - wait: 50ms
