# A sub-window is trusted if its parent is, and so lies on the keyboard, beneath that parent.
android: 15
shell: false
steps:
  - addWindow: {name: w2, app: android, flags: [NOT_FOCUSABLE], type: NAVIGATION_BAR}
  - relayout: {name: w2, visibility: visible}
  - finishDrawing: w2
  - addToken: {name: T1, type: INPUT_METHOD}
  - addWindow: {name: w3, app: android, type: INPUT_METHOD, token: T1}
  - addWindow: {name: w4, app: android, type: APPLICATION_OVERLAY, token: T1}
  - relayout: {name: w4, visibility: visible}
  - addWindow: {name: w11, app: android, type: APPLICATION_PANEL, token: w2, flags: [ALT_FOCUSABLE_IM, LAYOUT_IN_OVERSCAN]}
  - relayout: {name: w11, visibility: visible}
  - finishDrawing: w11
  - wait: 50ms
