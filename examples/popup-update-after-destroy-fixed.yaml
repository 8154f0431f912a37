# onDestroy dismisses the popup, and updating a dismissed popup does nothing.
# The guard is for a rotation before the first frame, after which the old instance's post still runs.
apps:
  diary:
    activities:
      Entries:
        onCreate:
          - viewPost:
              - {if: {not: isDestroyed}, then: [{showPopup: progress}]}
              - post: {delay: 1s..5s, do: [{updatePopup: progress}]}
        onDestroy: [{dismiss: progress}]
steps:
  - launch: Entries
  - wait: 2s
  - press: back
verdict:
  never:
    - {kind: crash}
    - {kind: leak}
