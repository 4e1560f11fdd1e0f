// The script of the exported page.
import { render } from 'preact'
import { courseOf } from '../parts/course'
import { PIECE_ID, type PagePiece } from './page-piece'
import { Page } from './page'

const { design, options } = JSON.parse(document.getElementById(PIECE_ID)!.textContent!) as PagePiece
const course = courseOf(design, options)
// Until now the body has held only the advice for a viewer that runs no scripts.
document.body.replaceChildren()
render(<Page course={course} />, document.body)
