# A sub-window whose token was removed does not take a new token of that name with it.
shell: false
apps:
  old: {targetSdk: 25}
  new: {targetSdk: 28}
steps:
  - addToken: {name: T1, type: WALLPAPER}
  - addWindow: {name: w1, app: old, type: WALLPAPER, token: T1}
  - removeToken: T1
  - addToken: {name: T1, type: WALLPAPER}
  - addWindow: {name: w3, app: new, type: APPLICATION_MEDIA, token: w1}
  - removeToken: T1
  - addToken: {name: T1, type: WALLPAPER}
  - removeWindow: w3
  - addWindow: {name: w3, app: new, type: APPLICATION_MEDIA, token: w1}
