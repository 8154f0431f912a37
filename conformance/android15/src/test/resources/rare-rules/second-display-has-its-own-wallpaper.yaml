# A second display finds a wallpaper target of its own.
android: 15
shell: false
steps:
  - addDisplay: {id: 1}
  - wait: 50ms
  - addToken: {name: paper, type: WALLPAPER, display: 1}
  - addWindow: {name: wallpaper, app: android, type: WALLPAPER, token: paper, display: 1}
  - relayout: {name: wallpaper, visibility: visible}
  - finishDrawing: wallpaper
  - wait: 50ms
  - addWindow: {name: home, app: android, type: PHONE, display: 1, flags: [SHOW_WALLPAPER]}
  - relayout: {name: home, visibility: visible}
  - finishDrawing: home
  - wait: 50ms
