# Both popups take the activity's window as their parent. View.post waits until that window is attached, which it
# is not yet if the user left before the first frame and has only just come back.
android: 15
apps:
  demo:
    activities:
      Main:
        onDestroy: [{dismiss: submenu}, {dismiss: menu}]
steps:
  - launch: Main
  - wait: 2s
  - in:
      activity: Main
      do:
        - viewPost:
            - if: {not: {any: [isFinishing, isDestroyed]}}
              then: [{showPopup: menu}]
  - wait: 1s
  - in:
      activity: Main
      do:
        - viewPost:
            - if: {not: {any: [isFinishing, isDestroyed]}}
              then: [{showPopup: {name: submenu, parent: Main}}]
  - wait: 2s
  - expect: {stacked: [Main, menu, submenu]}
verdict:
  never:
    - {kind: crash}
    - {kind: leak}
