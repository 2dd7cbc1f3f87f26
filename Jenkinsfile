// Parameters reach the shell as environment variables, inside single-quoted scripts, so that
// neither Groovy nor the shell reads them as code.
pipeline {
  agent any

  parameters {
    string(name: 'BINARY', defaultValue: '', description: 'A compiled interpreter to grade')
    string(name: 'SUBMISSIONS', defaultValue: '', description: 'A class to grade: a folder or zip that every agent can read')
    string(name: 'SHARDS', defaultValue: '1', description: 'How many agents share the class')
  }

  stages {
    stage('Build and test') {
      steps {
        sh 'rm -rf reports/suite reports/binary reports/class reports/shards'
        sh 'mvn -B verify'
      }
    }

    stage('Conformance suite') {
      steps {
        sh 'bin/grader run testcases/ --strict --out reports/suite'
      }
    }

    stage('Binary') {
      when { expression { params.BINARY } }
      steps {
        sh 'bin/grader run testcases/ --binary="$BINARY" --out reports/binary'
      }
    }

    stage('Class') {
      when { expression { params.SUBMISSIONS } }
      steps {
        script {
          int count = params.SHARDS.toInteger()
          def shards = [:]
          for (int i = 1; i <= count; i++) {
            def index = i
            shards['shard ' + index] = {
              node {
                checkout scm
                withEnv(['SHARD=' + index, 'COUNT=' + count]) {
                  sh 'bin/grader run testcases/ --submissions="$SUBMISSIONS" --fail-under 0 --shard "$SHARD/$COUNT" --out "reports/shards/$SHARD"'
                }
                stash name: 'shard-' + index, includes: 'reports/shards/' + index + '/report.json'
              }
            }
          }
          parallel shards
          for (int i = 1; i <= count; i++) {
            unstash 'shard-' + i
          }
        }
        sh 'bin/grader merge reports/shards/* --out reports/class'
      }
    }
  }

  post {
    always {
      junit allowEmptyResults: true, testResults: '*/target/*-reports/TEST-*.xml, reports/*/junit.xml'
      // Only the pages: report.json, .resume and teacher-only hold the hidden cases.
      publishHTML target: [reportName: 'Monty', reportDir: 'reports', reportFiles: '*/index.html',
                           includes: '*/*.html, */report.css, */students/**, */problems/**',
                           keepAll: true, allowMissing: true, alwaysLinkToLastBuild: true]
    }
  }
}
