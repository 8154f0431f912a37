# A relayout that resizes a surface makes WMS look for the wallpaper target again.
shell: false
apps:
  old: {targetSdk: 25}
steps:
  - addToken: {name: T1, type: VOICE_INTERACTION}
  - addWindow: {name: w1, app: old, type: VOICE_INTERACTION, token: T1, height: 200}
  - addWindow: {name: w2, app: old, type: APPLICATION_MEDIA_OVERLAY, token: w1, flags: [FULLSCREEN, SHOW_WALLPAPER]}
  - relayout: {name: w2, visibility: visible}
  - finishDrawing: w2
  - relayout: {name: w1, visibility: visible}
  - finishDrawing: w1
  - relayout: {name: w2, visibility: visible}
  - wait: 50ms
