import 'roving-elements';
import 'roving-elements/base.css';
