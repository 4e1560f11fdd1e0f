import { InputError } from '../../core/base/input-error'
import { findLayer, pageOf } from '../document/nodes'

/** Selects the layers and brings them into view, on whichever page they are. */
export async function selectNodes(ids: string[]): Promise<void> {
  const layers = (await Promise.all(ids.map(findLayer))).filter((layer) => layer !== null)
  if (layers.length === 0) throw new InputError('That layer has been deleted.')
  const page = pageOf(layers[0])
  if (page !== figma.currentPage) await figma.setCurrentPageAsync(page)
  page.selection = layers.filter((layer) => pageOf(layer) === page)
  figma.viewport.scrollAndZoomIntoView(page.selection)
}
