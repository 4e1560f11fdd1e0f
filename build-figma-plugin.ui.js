import { bundlesAsText, picturesAsJpeg } from './scripts/bundling.mjs'
import { recordInputs } from './scripts/notices.mjs'

export default (options) => ({
  ...options,
  target: 'es2020',
  plugins: [bundlesAsText, picturesAsJpeg, recordInputs('ui'), ...options.plugins],
})
