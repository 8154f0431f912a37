# A wallpaper that becomes visible does not make the same pass look for the target again.
android: 15
shell: false
apps:
  new: {targetSdk: 35}
steps:
  - addWindow: {name: w5, app: android, type: STATUS_BAR, flags: [NOT_FOCUSABLE, SHOW_WALLPAPER]}
  - addToken: {name: T3, type: INPUT_METHOD}
  - addWindow: {name: w6, app: new, type: INPUT_METHOD, token: T3, flags: [NOT_FOCUSABLE, SHOW_WALLPAPER]}
  - relayout: {name: w6, visibility: visible}
  - finishDrawing: w6
  - addToken: {name: T1, type: WALLPAPER}
  - addWindow: {name: w1, app: new, type: WALLPAPER, token: T1, flags: [NOT_FOCUSABLE, SHOW_WALLPAPER]}
  - addWindow: {name: w2, app: new, type: APPLICATION_MEDIA_OVERLAY, token: w1}
  - relayout: {name: w5, visibility: visible}
  - finishDrawing: w5
  - relayout: {name: w1, visibility: visible}
  - finishDrawing: w1
  - wait: 50ms
  - relayout: {name: w5, visibility: invisible}
  - wait: 6s
