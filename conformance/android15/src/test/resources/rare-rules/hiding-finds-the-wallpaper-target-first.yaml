# A relayout that hides a window looks for the wallpaper target before the window goes.
android: 15
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 35}
steps:
  - addActivityToken: {name: A41, app: new}
  - setAppVisibility: {name: A41, visible: true}
  - addToken: {name: T1, type: WALLPAPER}
  - addWindow: {name: w1, app: old, type: WALLPAPER, token: T1, flags: [ALT_FOCUSABLE_IM, LAYOUT_IN_SCREEN, NOT_FOCUSABLE, SHOW_WALLPAPER]}
  - relayout: {name: w1, visibility: visible}
  - finishDrawing: w1
  - requestStartingWindow: A41
  - addWindow: {name: w6, app: old, type: APPLICATION_STARTING, token: A41, flags: [NOT_FOCUSABLE, SHOW_WALLPAPER]}
  - relayout: {name: w6, visibility: visible}
  - finishDrawing: w6
  - relayout: {name: w6, visibility: invisible}
