# Grades a class with this repository's tests, whatever the students did to theirs. Run it in a private repository:
# its logs and artifacts name students and their grades.
name: Grade a class

on:
  workflow_dispatch:
    inputs:
      submissions:
        description: The class's folder or zip, as a path in the data repository
        default: submissions
        required: true
      assignment:
        description: The assignment in course.toml (optional)
        default: ""
      adjust:
        description: The sheet of adjustments, as a path in the data repository (optional)
        default: ""
      roster:
        description: The sheet to fill in, as a path in the data repository (optional)
        default: ""
      hidden:
        description: The folder of hidden cases, as a path in the data repository (optional)
        default: ""
      shards:
        description: The shards to run, one machine each
        type: choice
        default: "[1, 2, 3]"
        options: ["[1]", "[1, 2, 3]", "[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]"]

permissions:
  contents: read

jobs:
  # The only job that holds a secret. It runs nothing of a student's.
  collect:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - name: Build kata
        run: ./kata --version
      - uses: actions/checkout@v7
        with:
          repository: ${{ vars.KATA_DATA_REPOSITORY || github.repository }}
          ref: ${{ vars.KATA_DATA_BRANCH || 'class-data' }}
          token: ${{ secrets.KATA_DATA_TOKEN || github.token }}
          submodules: true
          path: data
          persist-credentials: false
      # A tar keeps students' links as links; an artifact of loose files would follow them.
      - name: Pack the course and the class
        run: |
          tar -cf work.tar --exclude=data/.git exercises solutions data -C grader/app/target kata.jar
          # The submodules' repositories, which have the dates of their commits.
          if [ -d data/.git/modules ]; then tar -rf work.tar data/.git/modules; fi
      - uses: actions/upload-artifact@v7
        with:
          name: work
          path: work.tar
          retention-days: 1

  grade:
    needs: collect
    runs-on: ubuntu-24.04
    timeout-minutes: 300
    permissions: {}
    strategy:
      fail-fast: false
      matrix:
        shard: ${{ fromJSON(inputs.shards) }}
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: work
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 25
      - name: Install the sandbox
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq bubblewrap
          sudo sysctl -e kernel.apparmor_restrict_unprivileged_userns=0
      - name: Grade one shard
        env:
          SUBMISSIONS: ${{ inputs.submissions }}
          ROSTER: ${{ inputs.roster }}
          HIDDEN: ${{ inputs.hidden }}
          ASSIGNMENT: ${{ inputs.assignment }}
          SHARD: ${{ matrix.shard }}/${{ strategy.job-total }}
        run: |
          tar -xf work.tar
          java -jar kata.jar class "data/$SUBMISSIONS" --course exercises --sandbox require --shard "$SHARD" --out part \
            ${ROSTER:+--roster "data/$ROSTER"} ${HIDDEN:+--hidden "data/$HIDDEN"} ${ASSIGNMENT:+--assignment "$ASSIGNMENT"}
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: part-${{ matrix.shard }}
          path: part
          include-hidden-files: true
          retention-days: 1

  merge:
    needs: [collect, grade]
    if: ${{ !cancelled() && needs.collect.result == 'success' }}
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    permissions: {}
    steps:
      - uses: actions/download-artifact@v8
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 25
      - name: Merge the shards
        env:
          ROSTER: ${{ inputs.roster }}
          ADJUST: ${{ inputs.adjust }}
        run: |
          tar -xf work/work.tar
          java -jar kata.jar merge part-* --out grades ${ROSTER:+--roster "data/$ROSTER"} ${ADJUST:+--adjust "data/$ADJUST"}
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: grades
          path: grades
          include-hidden-files: true
