# A wallpaper's token still counts in the placement that its removal runs.
android: 15
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 35}
steps:
  - addActivityToken: {name: A41, app: new}
  - setAppVisibility: {name: A41, visible: true}
  - addWindow: {name: w4, app: new, type: BASE_APPLICATION, token: A41, flags: [NOT_FOCUSABLE, SHOW_WALLPAPER]}
  - relayout: {name: w4, visibility: visible}
  - finishDrawing: w4
  - addToken: {name: T3, type: WALLPAPER}
  - addWindow: {name: w3, app: old, type: WALLPAPER, token: T3}
  - addToken: {name: T2, type: WALLPAPER}
  - addWindow: {name: w2, app: old, type: WALLPAPER, token: T2}
  - relayout: {name: w2, visibility: visible}
  - relayout: {name: w3, visibility: visible}
  - finishDrawing: w3
  - addActivityToken: {name: A12, app: new}
  - addWindow: {name: w1, app: new, type: BASE_APPLICATION, token: A12, flags: [ALT_FOCUSABLE_IM, FULLSCREEN, NOT_TOUCHABLE, SHOW_WALLPAPER]}
  - removeToken: T2
