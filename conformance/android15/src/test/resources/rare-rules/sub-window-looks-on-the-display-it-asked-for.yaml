# A sub-window's parent's token is looked up on the display that the sub-window asks for.
android: 15
shell: false
apps:
  new: {targetSdk: 35}
steps:
  - addDisplay: {id: 1}
  - wait: 50ms
  - addToken: {name: T1, type: VOICE_INTERACTION, display: 1}
  - addWindow: {name: parent, app: new, type: VOICE_INTERACTION, token: T1, display: 1}
  - addWindow: {name: noToken, app: new, type: APPLICATION_MEDIA, token: parent}
  - addToken: {name: T1, type: TOAST}
  - addWindow: {name: wrongType, app: new, type: APPLICATION_MEDIA, token: parent}
  - removeToken: T1
  - addToken: {name: T1, type: VOICE_INTERACTION}
  - addWindow: {name: rightType, app: new, type: APPLICATION_MEDIA, token: parent}
