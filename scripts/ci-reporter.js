/** A Jest reporter that counts a test that did not run as failed, and prints the last line. */
export default class CiReporter {
  #notRun = [];

  onRunComplete(_contexts, results) {
    this.#notRun = results.testResults
      .flatMap((file) => file.testResults)
      .filter(({ status }) => status !== 'passed' && status !== 'failed');
    const failed = results.numFailedTests + results.numRuntimeErrorTestSuites + this.#notRun.length;
    process.once('exit', () => {
      for (const { fullName } of this.#notRun) console.error(`Not run: ${fullName}`);
      console.error(`Tests: ${results.numPassedTests} passed, ${failed} failed`);
    });
  }

  getLastError() {
    return this.#notRun.length > 0 ? new Error('Some tests did not run.') : undefined;
  }
}
